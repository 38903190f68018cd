<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "suppressions_1_2.dtd">
<suppressions>
  <suppress checks="." files="[\\/]gen[\\/]"/>
</suppressions>
