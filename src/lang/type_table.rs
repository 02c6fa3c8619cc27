//! Types as small handles, for code that compares and takes apart very many of them.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{DataId, Definitions, Form, Name, Type, TypeVar};

/// Equal types have equal handles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Ty(pub u32);

pub(crate) type Tys = SmallVec<[Ty; 4]>;

/// What the quantified variables of a scheme stand for, as far as that is known.
pub(crate) type Bindings = SmallVec<[(TypeVar, Option<Ty>); 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TypeHead {
    Data(DataId),
    Var(TypeVar),
}

/// A data type at particular arguments.
pub(crate) struct Layout {
    /// The field types of each constructor.
    pub constructors: Vec<Tys>,
    pub form: Form,
}

pub(crate) struct TypeTable<'a> {
    definitions: &'a dyn Definitions,
    spines: Vec<(TypeHead, Tys)>,
    layouts: Vec<Option<Rc<Layout>>>,
    handles: FxHashMap<(TypeHead, Tys), Ty>,
    names: Vec<(TypeVar, Name)>,
}

impl<'a> TypeTable<'a> {
    pub fn new(definitions: &'a dyn Definitions) -> Self {
        Self { definitions, spines: vec![], layouts: vec![], handles: FxHashMap::default(), names: vec![] }
    }

    fn make(&mut self, head: TypeHead, arguments: &[Ty]) -> Ty {
        *self.handles.entry((head, Tys::from_slice(arguments))).or_insert_with_key(|spine| {
            self.spines.push(spine.clone());
            self.layouts.push(None);
            Ty(self.spines.len() as u32 - 1)
        })
    }

    pub fn data(&mut self, data: DataId, arguments: &[Ty]) -> Ty {
        self.make(TypeHead::Data(data), arguments)
    }

    pub fn list(&mut self, element: Ty) -> Ty {
        self.data(DataId::LIST, &[element])
    }

    pub fn intern(&mut self, ty: &Type) -> Ty {
        self.instantiate(ty, &[])
    }

    /// Variables that are not bound stay as they are.
    pub fn instantiate(&mut self, ty: &Type, bound: &[(TypeVar, Option<Ty>)]) -> Ty {
        let mut arguments = Tys::new();
        let mut head = ty;
        loop {
            match head {
                Type::App(pair) => {
                    arguments.insert(0, self.instantiate(&pair.1, bound));
                    head = &pair.0;
                }
                Type::Con(data) => return self.data(*data, &arguments),
                Type::Var(var, name) => {
                    if let Some(&(_, Some(known))) = bound.iter().find(|(other, _)| other == var) {
                        if arguments.is_empty() {
                            return known;
                        }
                        arguments.insert_from_slice(0, self.arguments(known));
                        return self.make(self.head(known), &arguments);
                    }
                    if !self.names.iter().any(|(other, _)| other == var) {
                        self.names.push((*var, name.clone()));
                    }
                    return self.make(TypeHead::Var(*var), &arguments);
                }
            }
        }
    }

    /// Binds the open variables of `pattern` so that it becomes `ty`. On failure `bound` is spoilt.
    pub fn fit(&mut self, pattern: &Type, ty: Ty, bound: &mut Bindings) -> bool {
        self.fit_prefix(pattern, ty, self.arguments(ty).len(), bound)
    }

    fn fit_prefix(&mut self, pattern: &Type, ty: Ty, count: usize, bound: &mut Bindings) -> bool {
        match pattern {
            Type::Con(data) => count == 0 && self.head(ty) == TypeHead::Data(*data),
            Type::App(pair) => {
                count > 0
                    && self.fit_prefix(&pair.0, ty, count - 1, bound)
                    && self.fit(&pair.1, self.arguments(ty)[count - 1], bound)
            }
            Type::Var(var, _) => match bound.iter_mut().find(|(other, _)| other == var) {
                Some((_, slot)) => {
                    let prefix = if count == self.arguments(ty).len() {
                        ty
                    } else {
                        self.make(self.head(ty), &Tys::from_slice(&self.arguments(ty)[..count]))
                    };
                    *slot.get_or_insert(prefix) == prefix
                }
                None => count == 0 && self.head(ty) == TypeHead::Var(*var),
            },
        }
    }

    pub fn head(&self, ty: Ty) -> TypeHead {
        self.spines[ty.0 as usize].0
    }

    pub fn arguments(&self, ty: Ty) -> &[Ty] {
        &self.spines[ty.0 as usize].1
    }

    pub fn data_id(&self, ty: Ty) -> Option<DataId> {
        match self.head(ty) {
            TypeHead::Data(data) => Some(data),
            TypeHead::Var(_) => None,
        }
    }

    pub fn is(&self, ty: Ty, data: DataId) -> bool {
        self.head(ty) == TypeHead::Data(data)
    }

    pub fn element(&self, ty: Ty) -> Option<Ty> {
        self.arguments(ty).first().copied().filter(|_| self.is(ty, DataId::LIST))
    }

    pub fn is_string(&self, ty: Ty) -> bool {
        self.element(ty).is_some_and(|element| self.is(element, DataId::CHAR))
    }

    pub fn is_function(&self, ty: Ty) -> bool {
        self.is(ty, DataId::ARROW) && self.arguments(ty).len() == 2
    }

    /// All parameters, and the result that is no function.
    pub fn uncurry(&self, mut ty: Ty) -> (Tys, Ty) {
        let mut parameters = Tys::new();
        while self.is_function(ty) {
            parameters.push(self.arguments(ty)[0]);
            ty = self.arguments(ty)[1];
        }
        (parameters, ty)
    }

    pub fn depth(&self, ty: Ty) -> u32 {
        self.arguments(ty).iter().map(|&argument| 1 + self.depth(argument)).max().unwrap_or(0)
    }

    /// No constructors for a variable, a function or a primitive type.
    pub fn layout(&mut self, ty: Ty) -> Rc<Layout> {
        if let Some(known) = &self.layouts[ty.0 as usize] {
            return known.clone();
        }
        let mut layout = Layout { constructors: Vec::new(), form: Form::Plain };
        if let Some(data) = self.data_id(ty).filter(|&data| data != DataId::ARROW) {
            let declared = self.definitions.data(data);
            let arguments = self.arguments(ty).iter().map(|&argument| Some(argument));
            let bound: Bindings = declared.parameters.iter().copied().zip(arguments).collect();
            layout.form = declared.form;
            for constructor in &declared.constructors {
                let fields = constructor.fields.iter().map(|field| self.instantiate(&field.ty, &bound));
                layout.constructors.push(fields.collect());
            }
        }
        self.layouts[ty.0 as usize].insert(Rc::new(layout)).clone()
    }

    pub fn to_type(&self, ty: Ty) -> Type {
        let head = match self.head(ty) {
            TypeHead::Data(data) => Type::Con(data),
            TypeHead::Var(var) => {
                let name = self.names.iter().find(|(other, _)| *other == var);
                Type::Var(var, name.map_or_else(|| "a".into(), |(_, name)| name.clone()))
            }
        };
        self.arguments(ty).iter().fold(head, |applied, &argument| applied.app(self.to_type(argument)))
    }
}
