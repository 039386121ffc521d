<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- For the runtime, its tests, the driver, the benchmark client and generated SDKs. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileTabCharacter"/>
  <module name="NewlineAtEndOfFile"/>
  <module name="LineLength">
    <!-- A spec's names and text may be of any length, so the toolchain raises this for generated code. -->
    <property name="max" value="${maxLineLength}" default="120"/>
  </module>
  <module name="RegexpSingleline">
    <property name="format" value="[ \t]$"/>
    <property name="message" value="Trailing white space."/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="ImportOrder">
      <property name="option" value="top"/>
      <property name="separated" value="true"/>
    </module>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <module name="ConstantName"/>
    <module name="LocalVariableName"/>
    <!-- A generated field has its wire name. -->
    <module name="MemberName">
      <property name="severity" value="${handWritten}" default="error"/>
    </module>
    <module name="ParameterName"/>
    <!-- An underscore stands for the point in a version, or follows a keyword. -->
    <module name="MethodName">
      <property name="format" value="^[a-z]\w*$"/>
    </module>
    <module name="TypeName">
      <property name="format" value="^[A-Z]\w*$"/>
    </module>

    <module name="EmptyLineSeparator">
      <property name="allowNoEmptyLineBetweenFields" value="true"/>
      <property name="allowMultipleEmptyLines" value="false"/>
    </module>
    <module name="GenericWhitespace"/>
    <module name="Indentation">
      <property name="basicOffset" value="2"/>
      <property name="caseIndent" value="2"/>
      <property name="arrayInitIndent" value="2"/>
    </module>
    <module name="LeftCurly"/>
    <module name="NeedBraces"/>
    <module name="OneStatementPerLine"/>
    <module name="OperatorWrap"/>
    <module name="RightCurly"/>
    <module name="WhitespaceAfter"/>
    <module name="WhitespaceAround">
      <property name="allowEmptyConstructors" value="true"/>
      <property name="allowEmptyLambdas" value="true"/>
      <property name="allowEmptyMethods" value="true"/>
    </module>

    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <!-- Generated code has no comment where the spec has nothing to say. -->
    <module name="MissingJavadocMethod">
      <property name="severity" value="${handWritten}" default="error"/>
    </module>
    <module name="MissingJavadocType">
      <property name="severity" value="${handWritten}" default="error"/>
    </module>
    <module name="MissingSwitchDefault"/>
    <module name="ModifierOrder"/>
    <module name="OuterTypeFilename"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="UpperEll"/>
  </module>
</module>
