/** ANTLR 4 Runtime, under the name that it has as an automatic module. */
@SuppressWarnings("module")
module org.antlr.antlr4.runtime {
  exports org.antlr.v4.runtime;
  exports org.antlr.v4.runtime.atn;
  exports org.antlr.v4.runtime.dfa;
  exports org.antlr.v4.runtime.misc;
  exports org.antlr.v4.runtime.tree;
  exports org.antlr.v4.runtime.tree.pattern;
  exports org.antlr.v4.runtime.tree.xpath;
}
