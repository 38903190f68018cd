<!DOCTYPE suppressions PUBLIC "-//Puppy Crawl//DTD Suppressions 1.1//EN" "suppressions_1_1.dtd">
<suppressions>
  <suppress checks="." files="[\\/]gen[\\/]"/>
</suppressions>
