// A model file: one class of Java-like code, with blocks of rules among its statements.
grammar Psml;

// Not a reserved word: ContextualTokens gives a name this type where it starts an assertion.
tokens { Assert }

file : ('package' qualified ';')? importLine* classDeclaration EOF ;
importLine : 'import' qualified ('.' all='*')? ';' ;
qualified : word ('.' word)* ;

classDeclaration : modifier* 'class' Name ('extends' qualified)? '{' member* '}' ';'? ;
modifier : 'public' | 'private' | 'protected' | 'static' | 'final' ;
member
  : modifier* (type | 'void')? name '(' (parameter (',' parameter)*)? ')' block  # method
  | modifier* type variable (',' variable)* ';'                                  # fields
  | ';'                                                                          # noMember
  ;
parameter : 'final'? type name dimension* ;
variable : name dimension* ('=' initializer)? ;
initializer : list | expression ;
list : '{' (initializer (',' initializer)* ','?)? '}' ;
type : typeName typeArguments? dimension* ;
typeName : BuiltInType | Name ('.' Name)* ;
typeArguments : '<' (type (',' type)*)? '>' ;
dimension : '[' ']' ;

block : '{' statement* '}' ;
statement
  : block                                                                  # nested
  | 'rules' '{' production* '}'                                            # rules
  | declarators ';'                                                        # declaration
  | 'if' '(' expression ')' statement ('else' statement)?                  # if
  | 'for' '(' 'final'? type name ':' expression ')' statement              # forEach
  | 'for' '(' (declarators | first=expressions)? ';' expression? ';' next=expressions? ')' statement  # for
  | 'while' '(' expression ')' statement                                   # while
  | 'do' statement 'while' '(' expression ')' ';'                          # do
  | 'switch' '(' expression ')' '{' switchCase* '}'                        # switch
  | jump=('break' | 'continue') name? ';'                                  # jump
  | 'return' expression? ';'                                               # return
  | Assert expression (':' expression)? ';'                                # assert
  | name ':' statement                                                     # labelled
  | expression ';'                                                         # evaluation
  | ';'                                                                    # noStatement
  ;
declarators : 'final'? type variable (',' variable)* ;
expressions : expression (',' expression)* ;
switchCase : caseLabel (':' statement* | arrow='->' statement) ;
caseLabel : 'case' expressions | 'default' ;

production : word ':' expression? ':' function* successors? ';' ;
function : word '(' (functionArgument (',' functionArgument)*)? ')' ;
functionArgument : initializer | qualified ;
successors : '{' (successor (',' successor)*)? '}' ;
successor : 'new'? qualified arguments? ;

arguments : '(' (initializer (',' initializer)*)? ')' ;
expression
  : primary                                                          # atom
  | expression '.' word arguments?                                   # access
  | expression '[' expression ']'                                    # index
  | expression op=('++' | '--')                                      # postfix
  | op=('++' | '--' | '+' | '-' | '!' | '~') expression              # prefix
  | '(' BuiltInType dimension* ')' expression                        # cast
  | expression op=('*' | '/' | '%') expression                       # binary
  | expression op=('+' | '-') expression                             # binary
  | expression op=('<<' | '>>' | '>>>') expression                   # binary
  | expression op=('<' | '<=' | '>' | '>=') expression               # binary
  | expression 'instanceof' qualified                                # instanceOf
  | expression op=('==' | '!=') expression                           # binary
  | expression op='&' expression                                     # binary
  | expression op='^' expression                                     # binary
  | expression op='|' expression                                     # binary
  | expression op='&&' expression                                    # binary
  | expression op='||' expression                                    # binary
  | <assoc=right> expression '??' list                               # fallback
  | <assoc=right> expression '??' expression                         # fallback
  | <assoc=right> expression '?' expression ':' expression           # conditional
  | <assoc=right> expression op=('=' | CompoundAssign) expression    # assignment
  ;
primary
  : '(' expression ')'                                               # group
  | (Integer | Decimal | Text | 'true' | 'false' | 'null')           # constant
  | Attribute arguments?                                             # attribute
  | (name | 'this') arguments?                                       # reference
  | BuiltInType '.' word arguments?                                  # typeMember
  | 'new' typeName dimension+ list                                   # newList
  | 'new' typeName ('[' expression ']')+ dimension*                  # newArray
  | 'new' Name arguments                                             # construction
  | 'new' typeName typeArguments arguments                           # newCollection
  | 'switch' '(' expression ')' '{' (caseLabel '->' expression ';')+ '}'  # choice
  ;

name : Name | 'rules' ;
// Symbols and groups are named after things, and Java reserves 'case', 'switch' and 'default'.
word
  : Name | BuiltInType | 'rules' | 'void' | 'case' | 'default' | 'switch' | 'class' | 'package'
  | 'new' | 'break' | 'return' | 'public' | 'private' | 'protected' | 'static' | 'final'
  ;

BuiltInType : 'int' | 'float' | 'double' | 'boolean' | 'String' | 'Shape' ;
CompoundAssign : ([-+*/%&|^] | '<<' | '>>' | '>>>') '=' ;
Integer : Digits | '0' [xX] [0-9a-fA-F_]+ | '0' [bB] [01_]+ ;
Decimal : (Digits '.' Digits? | '.' Digits) Exponent? [fFdD]? | Digits (Exponent [fFdD]? | [fFdD]) ;
Text : '"' TextPart* '"' ;
Attribute : '@' Name ('.' NamePart+)* ;
Name : [\p{L}_$] NamePart* ;
LineComment : '//' ~[\n]* -> channel(HIDDEN) ;
BlockComment : '/*' .*? '*/' -> channel(HIDDEN) ;
Space : [\p{White_Space}\u200B\uFEFF]+ -> skip ;

// Mistakes are tokens too, so that any text can be coloured and each gets a message of its own.
OpenText : '"' TextPart* ;
OpenComment : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF ;
Stray : . ;

fragment Digits : [0-9] ([0-9_]* [0-9])? ;
fragment Exponent : [eE] [+-]? Digits ;
fragment TextPart : ~["\\\n] | '\\' ~[\n] ;
fragment NamePart : [\p{L}\p{M}\p{Nd}_$] ;
