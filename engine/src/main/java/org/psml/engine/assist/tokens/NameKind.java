package org.psml.engine.assist.tokens;

/** What a name stands for. */
public enum NameKind {
  SYMBOL("symbol"),
  VARIABLE("variable"),
  FIELD("field"),
  METHOD("method"),
  CLASS("class"),
  PACKAGE("package"),
  ATTRIBUTE("attribute"),
  GROUP("group"),
  FILE("file"),
  RULE_FUNCTION("rule function"),
  SUCCESSOR("successor"),
  FUNCTION("function"),
  VALUE("built in"),
  JAVA_CLASS("class"),
  MEMBER("member"),
  PROPERTY("property"),
  MATH("math"),
  TYPE("type"),
  FAMILY("family"),
  AXIS("axis"),
  FACES("faces"),
  KEY("key"),
  MATERIAL("material"),
  NAME("name"),
  KEYWORD("keyword");

  private final String word;

  NameKind(String word) {
    this.word = word;
  }

  /** For the user. */
  public String word() {
    return word;
  }
}
