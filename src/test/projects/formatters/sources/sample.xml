<project>
<version>1</version><artifactId>x</artifactId><modelVersion>4.0.0</modelVersion></project>
