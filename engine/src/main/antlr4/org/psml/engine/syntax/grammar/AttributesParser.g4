// An attribute file: named groups of values.
parser grammar AttributesParser;

options { tokenVocab = AttributesLexer; }

file : group* EOF ;
group : Attributes name (Extends parent=name)? Open (entry | End)* Close End? ;
// More values than one are a mistake, most often a decimal comma. The reader names it.
entry : name Equals value (Comma value)* End ;
value : Text | Bare | Open (value (Comma value)* Comma?)? Close ;
name : Name | Attributes | Extends ;
