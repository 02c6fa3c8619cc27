//! An SVG plot of how many tasks are solved within each time, on a logarithmic axis.

const LEFT: f64 = 60.0;
const RIGHT: f64 = 690.0;
const TOP: f64 = 20.0;
const BOTTOM: f64 = 350.0;

/// A colour and a dash pattern for each series, so that they differ in grey too.
const STROKES: [(&str, &str); 3] = [("#0072b2", "none"), ("#d55e00", "7 4"), ("#444444", "2 3")];

pub struct Series {
    pub name: String,
    /// One for each task that is solved.
    pub times_ms: Vec<f64>,
}

pub fn solved_against_time(series: &[Series], tasks: usize, timeout_ms: f64) -> String {
    let tasks = series.iter().map(|it| it.times_ms.len()).fold(tasks, usize::max);
    let fastest = series.iter().flat_map(|it| &it.times_ms).fold(timeout_ms / 10.0, |a, b| a.min(*b));
    let (first, last) = (fastest.max(1e-3).log10().floor(), timeout_ms.log10());
    let x = |ms: f64| LEFT + (RIGHT - LEFT) * ((ms.log10() - first) / (last - first)).clamp(0.0, 1.0);
    let y = |solved: usize| BOTTOM - (BOTTOM - TOP) * solved as f64 / tasks as f64;

    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 720 400' font-family='sans-serif' font-size='13'>\n\
         <rect width='720' height='400' fill='white'/>\n",
    );
    for power in first as i32..=last.floor() as i32 {
        let ms = 10_f64.powi(power);
        svg += &grid_line(x(ms), TOP, x(ms), BOTTOM);
        svg += &label(x(ms), BOTTOM + 18.0, "middle", &ms.to_string());
    }
    for solved in (0..tasks.saturating_sub(tasks / 25)).step_by(10).chain([tasks]) {
        svg += &grid_line(LEFT, y(solved), RIGHT, y(solved));
        svg += &label(LEFT - 8.0, y(solved) + 4.0, "end", &solved.to_string());
    }
    svg += &label((LEFT + RIGHT) / 2.0, BOTTOM + 40.0, "middle", "search time for each task (ms)");
    svg += &format!(
        "<g transform='rotate(-90)'>{}</g>\n",
        label(-(TOP + BOTTOM) / 2.0, 20.0, "middle", "tasks solved")
    );

    for (index, (Series { name, times_ms }, (colour, dashes))) in series.iter().zip(STROKES).enumerate() {
        let mut times = times_ms.clone();
        times.sort_by(f64::total_cmp);
        let steps: String =
            times.iter().zip(1..).map(|(ms, solved)| format!("H{:.1}V{:.1}", x(*ms), y(solved))).collect();
        let (key_x, key_y) = (RIGHT - 270.0, BOTTOM - 60.0 + 20.0 * index as f64);
        svg += &format!(
            "<path d='M{LEFT} {BOTTOM}{steps}H{RIGHT} M{key_x} {key_y}h30' fill='none' stroke='{colour}' \
             stroke-width='2' stroke-dasharray='{dashes}'/>\n"
        );
        svg += &label(key_x + 38.0, key_y + 4.0, "start", &format!("{name} ({})", times.len()));
    }
    svg + "</svg>\n"
}

fn grid_line(x1: f64, y1: f64, x2: f64, y2: f64) -> String {
    format!("<path d='M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}' stroke='#dddddd'/>\n")
}

fn label(x: f64, y: f64, anchor: &str, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;");
    format!("<text x='{x:.1}' y='{y:.1}' text-anchor='{anchor}'>{text}</text>\n")
}
