//! Data types: their constructors, fields and selectors.

use std::sync::Arc;

use super::{Origin, Reader};
use crate::lang::{
    Alt, Associativity, Con, Constructor, DataId, DataType, Expr, FaultId, Field, Fixity, Form, GlobalId,
    Name, Scheme, Type,
};
use crate::library::{self, Namespace, public_name};
use crate::syntax::{self, ConstructorForm, DeclKind};
use crate::typing::answers::Fault;
use crate::typing::scope::{DeclRef, Entity, Scope, parse_chunk};
use crate::typing::state::State;

/// Ids that declarations leave free, so that the library's types always find room.
const RESERVED_TYPES: u32 = 256;

pub(in crate::typing) struct DataEntry {
    pub name: Name,
    pub scope: Scope,
    pub source: DataSource,
    info: Option<Arc<DataInfo>>,
}

#[derive(Clone)]
pub(in crate::typing) enum DataSource {
    /// Functions, lists and tuples.
    Syntax,
    /// With its internal name.
    Embedded(&'static str),
    Declared(DeclRef),
    /// It may be any type, as it may be a synonym.
    Unknown(Fault),
}

pub(in crate::typing) struct DataInfo {
    pub ty: Arc<DataType>,
    /// The parameters as types.
    pub arguments: Vec<Type>,
    pub is_newtype: bool,
    pub forms: Vec<ConstructorForm>,
}

impl DataInfo {
    pub fn constructor(&self, con: Con) -> &Constructor {
        &self.ty.constructors[usize::from(con.tag)]
    }

    pub fn constructors(&self, data: DataId) -> impl Iterator<Item = (Con, &Constructor)> {
        self.ty
            .constructors
            .iter()
            .enumerate()
            .map(move |(tag, found)| (Con { data, tag: tag as u16 }, found))
    }
}

impl DataEntry {
    /// The entries for the ids that every program has, in order.
    pub fn built_in() -> Vec<DataEntry> {
        let entry =
            |name: &str, source| DataEntry { name: name.into(), scope: Scope::Library, source, info: None };
        let embedded = ["Bool", "Int", "Integer", "Double", "Char", "Ordering", "Maybe", "Either"];
        let tuples =
            (0..=DataId::WIDEST_TUPLE).map(|width| format!("({})", ",".repeat(width.saturating_sub(1))));
        (["->", "[]"].into_iter().map(|name| entry(name, DataSource::Syntax)))
            .chain(embedded.map(|name| entry(name, DataSource::Embedded(name))))
            .chain(tuples.map(|name| entry(&name, DataSource::Syntax)))
            .collect()
    }

    /// The number of its parameters, as far as that is known with no parsing.
    pub fn least_arity(&self) -> usize {
        match &self.source {
            DataSource::Declared(decl) => match decl.get() {
                Some(DeclKind::Data(data)) => data.parameters.len(),
                _ => 0,
            },
            DataSource::Embedded("Maybe" | "Set") => 1,
            DataSource::Embedded("Either" | "Map") => 2,
            _ => 0,
        }
    }

    pub fn unknown(&self) -> Option<&Fault> {
        if let DataSource::Unknown(fault) = &self.source { Some(fault) } else { None }
    }

    pub fn decl(&self) -> Option<DeclRef> {
        match &self.source {
            DataSource::Declared(decl) => Some(decl.clone()),
            DataSource::Embedded(name) => Some(parse_chunk(library::index().data(name)?.1.declaration)),
            DataSource::Syntax | DataSource::Unknown(_) => None,
        }
    }
}

impl State {
    /// `None` if the program has too many types.
    pub(in crate::typing) fn add_data(
        &mut self,
        name: Name,
        scope: Scope,
        source: DataSource,
    ) -> Option<DataId> {
        let data = DataId(self.datas.len() as u32);
        let reserved = if matches!(source, DataSource::Embedded(_)) { 0 } else { RESERVED_TYPES };
        (data.0 + reserved < Con::MOST_TYPES).then(|| {
            self.datas.push(DataEntry { name, scope, source, info: None });
            data
        })
    }

    pub(in crate::typing) fn unknown_type(&mut self, name: &Name, fault: Fault) -> Type {
        // A name stands for one type wherever it is written, and a construct for one in each place.
        let key =
            if name.starts_with('(') { format!("{name}{:?}", fault.place).into() } else { name.clone() };
        let known = self.instance_index.unknown_types.get(&key).copied();
        let data = known.or_else(|| self.add_data(name.clone(), Scope::Library, DataSource::Unknown(fault)));
        self.instance_index.unknown_types.extend(data.map(|data| (key, data)));
        Type::Con(data.unwrap_or(DataId::UNIT))
    }

    /// A type for what only the code behind this fault could tell.
    pub(in crate::typing) fn type_hidden_by(&mut self, fault: FaultId) -> Option<DataId> {
        let cause = self[fault].clone();
        let key = Name::from(cause.message.as_str());
        let known = self.instance_index.unknown_types.get(&key).copied();
        let data = known
            .or_else(|| self.add_data("(unknown)".into(), Scope::Library, DataSource::Unknown(cause)))?;
        self.instance_index.unknown_types.insert(key, data);
        Some(data)
    }

    pub(in crate::typing) fn data(&mut self, data: DataId) -> Arc<DataInfo> {
        if let Some(info) = &self[data].info {
            return info.clone();
        }
        let entry = &self[data];
        let form = match entry.source {
            DataSource::Embedded(name) => {
                library::index().data(name).map_or(Form::Plain, |found| found.1.form)
            }
            _ => Form::Plain,
        };
        let in_library = entry.scope == Scope::Library && entry.unknown().is_none();
        let mut ty = DataType {
            name: entry.name.clone(),
            in_library,
            parameters: Vec::new(),
            constructors: Vec::new(),
            form,
        };
        // The core language knows these, which spares most small runs a parse.
        let is_known = data == DataId::BOOL || data.is_scalar();
        let (scope, decl) = (entry.scope, if is_known { None } else { entry.decl() });
        let written = match decl.as_ref().and_then(DeclRef::get) {
            Some(DeclKind::Data(written)) => Some(&**written),
            _ => None,
        };
        let parameters: Vec<Name> = match written {
            Some(written) => written.parameters.iter().map(|parameter| parameter.name.clone()).collect(),
            None => (0..syntactic_arity(data)).map(|index| format!("a{index}").into()).collect(),
        };
        let mut reader = Reader::new(self, scope, Vec::new());
        let arguments: Vec<Type> = parameters.iter().map(|name| reader.bind(name)).collect();
        let names = reader.names;
        ty.parameters = reader.fresh;
        let forms = match written {
            Some(written) => {
                let read = |con| self.read_constructor(data, con, &names);
                ty.constructors = written.constructors.iter().map(read).collect();
                written.constructors.iter().map(|con| con.form).collect()
            }
            None => {
                ty.constructors = syntactic_constructors(data, &ty.name, &arguments);
                vec![ConstructorForm::Prefix; ty.constructors.len()]
            }
        };
        let is_newtype = written.is_some_and(|written| written.is_newtype);
        let info = Arc::new(DataInfo { ty: Arc::new(ty), arguments, is_newtype, forms });
        self[data].info = Some(info.clone());
        info
    }

    fn read_constructor(
        &mut self,
        data: DataId,
        written: &syntax::Constructor,
        names: &[(Name, Type)],
    ) -> Constructor {
        let (scope, name) = (self[data].scope, &written.name.name);
        let mut fields = Vec::new();
        for field in &written.fields {
            let read = Reader::new(self, scope, names.to_vec()).value_type(&field.ty);
            let ty =
                read.unwrap_or_else(|fault| self.unknown_type(&format!("(field of {name})").into(), fault));
            let selector = field.name.as_ref().and_then(|label| match scope {
                Scope::Library | Scope::Recipe(_) => self.embedded_global(&label.name),
                Scope::Module(module) => {
                    self.selector_among(self[module].own.get(Namespace::Value, &label.name), data)
                }
            });
            fields.push(Field { ty, strict: field.is_strict, selector });
        }
        match scope {
            Scope::Library | Scope::Recipe(_) => {
                Constructor { name: public_name(name).into(), fixity: library::index().fixity(name), fields }
            }
            Scope::Module(module) => {
                let fixity = self[module].own.fixities.get(name).copied().unwrap_or_default();
                Constructor { name: name.clone(), fixity, fields }
            }
        }
    }

    pub(in crate::typing) fn selector_among(&self, entities: &[Entity], data: DataId) -> Option<GlobalId> {
        entities.iter().find_map(|entity| match *entity {
            Entity::Value(global) if matches!(self[global].origin, Origin::Selector(of) if of == data) => {
                Some(global)
            }
            _ => None,
        })
    }

    pub(in crate::typing) fn label(&self, field: &Field) -> Option<&Name> {
        field.selector.map(|selector| &self[selector].name)
    }

    pub(super) fn selector_scheme(&mut self, selector: GlobalId, data: DataId) -> Option<Scheme> {
        let info = self.data(data);
        let mut fields = info.ty.constructors.iter().flat_map(|con| &con.fields);
        let field = fields.find(|field| field.selector == Some(selector))?;
        let ty = Type::function(Type::data(data, info.arguments.clone()), field.ty.clone());
        Some(Scheme { vars: info.ty.parameters.clone(), context: Vec::new(), ty })
    }

    pub(super) fn selector_code(&mut self, selector: GlobalId, data: DataId) -> Expr {
        let info = self.data(data);
        let mut alts = Vec::new();
        for (con, constructor) in info.constructors(data) {
            if let Some(index) = constructor.fields.iter().position(|field| field.selector == Some(selector))
            {
                let fields = self.fresh_vars(constructor.fields.len());
                alts.push(Alt { con, body: Expr::Var(fields[index]), fields });
            }
        }
        let otherwise = (alts.len() < info.ty.constructors.len()).then(|| {
            Box::new(Expr::Raise(format!("No match in record selector {}", self[selector].name).into()))
        });
        let record = self.fresh_var();
        Expr::Lambda(vec![record], Box::new(Expr::Case(Box::new(Expr::Var(record)), alts, otherwise)))
    }
}

fn syntactic_arity(data: DataId) -> usize {
    match data {
        DataId::ARROW => 2,
        DataId::LIST => 1,
        _ => data.tuple_width().unwrap_or(0),
    }
}

fn syntactic_constructors(data: DataId, name: &Name, arguments: &[Type]) -> Vec<Constructor> {
    let constructor = |name: Name, fixity, types: &[Type]| {
        let fields = types.iter().map(|ty| Field { ty: ty.clone(), strict: false, selector: None }).collect();
        Constructor { name, fixity, fields }
    };
    match (data, arguments) {
        (DataId::LIST, [element]) => {
            let fixity = Fixity { precedence: 5, associativity: Associativity::Right };
            let cons = constructor(":".into(), fixity, &[element.clone(), Type::list(element.clone())]);
            vec![constructor(name.clone(), Fixity::default(), &[]), cons]
        }
        (DataId::BOOL, []) => {
            ["False", "True"].map(|name| constructor(name.into(), Fixity::default(), &[])).into()
        }
        _ if data.tuple_width().is_some() => vec![constructor(name.clone(), Fixity::default(), arguments)],
        _ => Vec::new(),
    }
}
