/** TomlJ, under the name that it has as an automatic module. */
@SuppressWarnings("module")
module org.tomlj {
  requires org.antlr.antlr4.runtime;

  exports org.tomlj;
}
