// The words of an attribute file. After '=' comes a mode of its own, since a value may be bare text.
lexer grammar AttributesLexer;

@members {
  /**
   * A value may hold a '#', as a colour does. So within a list it starts a comment only in place of
   * an item or after a number, only before a blank, and only if no ';' follows on its line.
   */
  private boolean atHashComment() {
    if (_input.LA(1) != '#' || !Character.isWhitespace(_input.LA(2))) {
      return false;
    }
    int at = 2;
    while (_input.LA(at) != ';' && _input.LA(at) != '\n' && _input.LA(at) != IntStream.EOF) {
      at++;
    }
    return _input.LA(at) == '\n'
        && (_input.index() == _tokenStartCharIndex || getText().matches("[-+.0-9eE]+\\h+"));
  }
}

Attributes : 'attributes' ;
Extends : 'extends' ;
Name : NamePart+ ([.-] NamePart+)* ;
Open : '{' ;
Close : '}' ;
Equals : '=' -> mode(VALUE) ;
End : ';' ;
LineComment : ('//' | '#') ~[\n]* -> channel(HIDDEN) ;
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
ValueHashComment : {atHashComment()}? '#' ~[\n]* -> type(LineComment), channel(HIDDEN) ;
Bare : BareWord ([ \t\u00A0]+ {!atHashComment()}? BareWord)* ;
ValueSpace : Blank+ -> skip ;
ValueStray : . -> type(Stray) ;

// No word of a bare value starts a comment, so a comment after a forgotten ';' is not swallowed.
fragment BareWord : ('/' ~[\p{White_Space};,{}="/*] | ~[\p{White_Space};,{}="/]) ~[\p{White_Space};,{}="]* ;
