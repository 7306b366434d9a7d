<?xml version="1.0" encoding="UTF-8"?>
<!-- Steps of the build that no Maven plugin offers. Each runs in a module's own folder. -->
<project name="samd">
  <target name="before-tests" depends="promised-sources">
    <!-- An earlier build's reports must not vouch for this one. -->
    <delete dir="target/surefire-reports"/>
    <delete dir="target/failsafe-reports"/>
  </target>

  <!-- Javadoc reads a copy of the sources without the internal classes, and with internal members hidden. -->
  <target name="promised-sources">
    <delete dir="target/promised-sources"/>
    <copy todir="target/promised-sources" encoding="UTF-8">
      <fileset dir="src/main/java" erroronmissingdir="false">
        <containsregexp expression="^public "/>
        <not>
          <containsregexp expression="^@Internal"/>
        </not>
      </fileset>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="((?:@\w+\s+)*@Internal\b)" replace="/** @hidden */ \1" flags="g"/>
        </tokenfilter>
      </filterchain>
    </copy>
    <mkdir dir="target/promised-sources"/>
    <copy todir="target/promised-sources">
      <fileset dir="src/main/java" includes="**/package-info.java" erroronmissingdir="false">
        <present targetdir="target/promised-sources">
          <globmapper from="*package-info.java" to="*"/>
        </present>
      </fileset>
    </copy>
  </target>

  <target name="every-test-ran" if="all.tests.asked.for" depends="which-tests">
    <pathconvert property="left.out" pathsep=", " setonempty="false">
      <fileset dir="src/test/java" erroronmissingdir="false">
        <containsregexp expression="^\s*@(Test|ParameterizedTest|RepeatedTest|TestFactory|Property|Example)\b"/>
        <none>
          <present targetdir="target/surefire-reports">
            <packagemapper from="*.java" to="TEST-*.xml"/>
          </present>
          <present targetdir="target/failsafe-reports">
            <packagemapper from="*.java" to="TEST-*.xml"/>
          </present>
        </none>
      </fileset>
    </pathconvert>
    <fail if="left.out" message="These classes hold tests, and none of them ran: ${left.out}"/>
  </target>

  <target name="which-tests">
    <condition property="all.tests.asked.for">
      <not>
        <or>
          <isset property="test"/>
          <isset property="it.test"/>
          <istrue value="${skipTests}"/>
          <istrue value="${skipITs}"/>
          <istrue value="${maven.test.skip}"/>
        </or>
      </not>
    </condition>
  </target>
</project>
