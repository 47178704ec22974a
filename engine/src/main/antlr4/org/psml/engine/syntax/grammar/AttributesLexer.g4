// The words of an attribute file. After '=' comes a mode of its own, since a value may be bare text.
lexer grammar AttributesLexer;

Attributes : 'attributes' ;
Extends : 'extends' ;
Name : NamePart+ ([.-] NamePart+)* ;
Open : '{' ;
Close : '}' ;
Equals : '=' -> mode(VALUE) ;
End : ';' ;
LineComment : '//' ~[\n]* -> channel(HIDDEN) ;
BlockComment : '/*' .*? '*/' -> channel(HIDDEN) ;
Space : Blank+ -> skip ;
Stray : . ;

fragment NamePart : [\p{L}\p{M}\p{Nd}_$] ;
fragment Blank : [\p{White_Space}\u200B\uFEFF] ;

mode VALUE;

ValueEnd : ';' -> type(End), mode(DEFAULT_MODE) ;
ValueOpen : '{' -> type(Open) ;
ValueClose : '}' -> type(Close) ;
Comma : ',' ;
Text : '"' (~["\\\n] | '\\' ~[\n])* '"' ;
OpenText : '"' (~["\\\n] | '\\' ~[\n])* ;
ValueLineComment : '//' ~[\n]* -> type(LineComment), channel(HIDDEN) ;
ValueBlockComment : '/*' .*? '*/' -> type(BlockComment), channel(HIDDEN) ;
Bare : BareWord ([ \t\u00A0]+ BareWord)* ;
ValueSpace : Blank+ -> skip ;
ValueStray : . -> type(Stray) ;

// No word of a bare value starts a comment, so a remark after a forgotten ';' is not swallowed.
fragment BareWord : ('/' ~[\p{White_Space};,{}="/*] | ~[\p{White_Space};,{}="/]) ~[\p{White_Space};,{}="]* ;
