//! Types as small handles, for code that compares and takes apart very many of them.

use std::hash::BuildHasher;
use std::sync::Arc;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{DataId, DataType, Definitions, Form, Name, Type, TypeVar};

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

#[derive(Clone)]
struct Spine {
    head: TypeHead,
    arguments: Tys,
    depth: u32,
    hash: u64,
    layout: Option<Arc<Layout>>,
}

/// Enough for a search with a hint, which would else spend much of its time growing tables.
const USUAL_TYPES: usize = 56;

#[derive(Clone)]
pub(crate) struct TypeTable<'a> {
    definitions: &'a dyn Definitions,
    spines: Vec<Spine>,
    handles: HashTable<Ty>,
    names: Vec<(TypeVar, Name)>,
}

impl<'a> TypeTable<'a> {
    pub fn new(definitions: &'a dyn Definitions) -> Self {
        let (spines, handles) = (Vec::with_capacity(USUAL_TYPES), HashTable::with_capacity(USUAL_TYPES));
        Self { definitions, spines, handles, names: Vec::new() }
    }

    fn make(&mut self, head: TypeHead, arguments: &[Ty]) -> Ty {
        let hash = FxBuildHasher.hash_one((head, arguments));
        let same = |&ty: &Ty| self.head(ty) == head && self.arguments(ty) == arguments;
        if let Some(&known) = self.handles.find(hash, same) {
            return known;
        }
        let depth = arguments.iter().map(|&argument| 1 + self.depth(argument)).max().unwrap_or(0);
        let ty = Ty(self.spines.len() as u32);
        self.spines.push(Spine { head, arguments: Tys::from_slice(arguments), depth, hash, layout: None });
        self.handles.insert_unique(hash, ty, |ty| self.spines[ty.0 as usize].hash);
        ty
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
        if let Some(known) = bound_type(ty, bound) {
            return known;
        }
        let mut arguments = Tys::new();
        let head = self.unwind(ty, bound, &mut arguments);
        self.make(head, &arguments)
    }

    /// Gives the head of a type, and adds its arguments to the list.
    fn unwind(&mut self, ty: &Type, bound: &[(TypeVar, Option<Ty>)], arguments: &mut Tys) -> TypeHead {
        match (ty, bound_type(ty, bound)) {
            (Type::App(pair), _) => {
                let head = self.unwind(&pair.0, bound, arguments);
                arguments.push(self.instantiate(&pair.1, bound));
                head
            }
            (Type::Con(data), _) => TypeHead::Data(*data),
            (Type::Var(..), Some(known)) => {
                arguments.extend_from_slice(self.arguments(known));
                self.head(known)
            }
            (Type::Var(var, name), None) => {
                if !self.names.iter().any(|(other, _)| other == var) {
                    self.names.push((*var, name.clone()));
                }
                TypeHead::Var(*var)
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
        self.spines[ty.0 as usize].head
    }

    pub fn arguments(&self, ty: Ty) -> &[Ty] {
        &self.spines[ty.0 as usize].arguments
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
        self.spines[ty.0 as usize].depth
    }

    /// No constructors for a variable, a function or a primitive type.
    pub fn layout(&mut self, ty: Ty) -> Arc<Layout> {
        if let Some(known) = &self.spines[ty.0 as usize].layout {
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
        self.spines[ty.0 as usize].layout.insert(Arc::new(layout)).clone()
    }

    /// Whether a constructor has a field of the type itself.
    pub fn is_recursive(&mut self, ty: Ty) -> bool {
        self.layout(ty).constructors.iter().any(|fields| fields.contains(&ty))
    }

    pub fn declaration(&self, data: DataId) -> Arc<DataType> {
        self.definitions.data(data)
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

fn bound_type(ty: &Type, bound: &[(TypeVar, Option<Ty>)]) -> Option<Ty> {
    let Type::Var(var, _) = ty else { return None };
    bound.iter().find(|(other, _)| other == var)?.1
}
