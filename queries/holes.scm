; Tells holes from wildcards in code that is unsupported, damaged or in a CPP branch that is not taken.
; The grammar has no node for a hole, and every `_` is shown to it as a variable.

(expression/variable) @expression

; a `_` b
(infix_id (variable) @expression)

; Maybe _
(type/variable) @type
(constraint/variable) @type
(type_param/variable) @type
