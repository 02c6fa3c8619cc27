//! The grammar's node kinds and fields that are read, as enums that a table maps its numeric ids to.

use std::sync::LazyLock;

use tree_sitter::Language;

pub(super) static LANGUAGE: LazyLock<Language> = LazyLock::new(|| tree_sitter_haskell::LANGUAGE.into());

macro_rules! named {
    ($enum:ident { $($variant:ident $name:literal)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(in crate::syntax) enum $enum {
            $($variant,)*
            Other,
        }

        impl $enum {
            fn named(name: Option<&str>) -> $enum {
                match name {
                    $(Some($name) => $enum::$variant,)*
                    _ => $enum::Other,
                }
            }
        }
    };
}

named!(Kind {
    AllNames "all_names" Apply "apply" ArithmeticSequence "arithmetic_sequence" As "as" Bind "bind"
    Case "case" Class "class" Conditional "conditional" Constructor "constructor" Context "context"
    DataType "data_type" Declarations "declarations" DefaultSignature "default_signature"
    DefaultTypes "default_types" DerivingInstance "deriving_instance" Do "do" Forall "forall"
    Function "function" Generator "generator" ImplicitVariable "implicit_variable"
    Import "import" Imports "imports" Infix "infix" Instance "instance" Irrefutable "irrefutable" Label "label"
    Lambda "lambda" LambdaCase "lambda_case" LambdaCases "lambda_cases" LazyField "lazy_field"
    LeftSection "left_section" Let "let" LetIn "let_in" LinearFunction "linear_function" List "list"
    ListComprehension "list_comprehension" Literal "literal" ModuleExport "module_export"
    MultiWayIf "multi_way_if" Name "name" Negation "negation" Newtype "newtype" Parens "parens"
    PatternGuard "pattern_guard" Prefix "prefix" PrefixId "prefix_id" PrefixList "prefix_list"
    PrefixTuple "prefix_tuple" Projection "projection" ProjectionSelector "projection_selector"
    Promoted "promoted" Quote "quote" Rec "rec" Record "record" RightSection "right_section"
    Signature "signature" Splice "splice" StrictField "strict_field" Strict "strict"
    QuotedName "th_quoted_name" Tuple "tuple" TypeApplication "type_application" TypeBinder "type_binder"
    TypeSynonym "type_synonym" TypedQuote "typed_quote" UnboxedSum "unboxed_sum" UnboxedTuple "unboxed_tuple"
    UnboxedUnit "unboxed_unit" Unit "unit" Variable "variable" ViewPattern "view_pattern" Wildcard "wildcard"
    Exp "exp" Boolean "boolean" FieldPath "field_path" Transform "transform" Group "group"
    ImplicitParameter "implicit_parameter"
});

named!(Role {
    Alias "alias" Alternatives "alternatives" Binds "binds" Children "children"
    Classes "classes" Constructor "constructor" Constructors "constructors" Context "context"
    Declarations "declarations" Deriving "deriving" Exports "exports" Expression "expression" Field "field"
    Fields "fields" Forall "forall" From "from" Guards "guards" Implicit "implicit" Match "match"
    Module "module" Name "name" Names "names" Namespace "namespace" Parens "parens"
    Pattern "pattern" Patterns "patterns" Qualifiers "qualifiers"
    Statement "statement" Step "step" Strategy "strategy" To "to" Type "type" Variables "variables" Via "via"
});

pub(super) struct Ids {
    /// `None` for punctuation and keywords.
    pub kinds: Vec<Option<Kind>>,
    pub roles: Vec<Role>,
}

pub(super) static IDS: LazyLock<Ids> = LazyLock::new(|| {
    let kind = |id| LANGUAGE.node_kind_is_named(id).then(|| Kind::named(LANGUAGE.node_kind_for_id(id)));
    Ids {
        kinds: (0..LANGUAGE.node_kind_count() as u16).map(kind).collect(),
        roles: (0..=LANGUAGE.field_count() as u16)
            .map(|id| Role::named(LANGUAGE.field_name_for_id(id)))
            .collect(),
    }
});
