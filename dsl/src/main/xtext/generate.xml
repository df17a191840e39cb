<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs Xtext's generator, unless nothing in this folder has changed since it last ran. Called from pom.xml. -->
<project default="generate">
  <checksum totalproperty="sum" todir="${xtext.out}-sums" forceoverwrite="true">
    <fileset dir="${xtext.sources}"/>
  </checksum>
  <property name="stamp" location="${xtext.out}/${xtext.version}-${sum}"/>
  <available property="current" file="${stamp}"/>

  <target name="generate" unless="current">
    <delete dir="${xtext.out}"/>
    <mkdir dir="${xtext.out}/java"/>
    <makeurl property="grammar" file="${xtext.sources}/Struct.xtext"/>
    <makeurl property="workflow" file="${xtext.sources}/GenerateStruct.mwe2"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" classpathref="maven.compile.classpath"
        fork="true" outputproperty="log" resultproperty="status">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <jvmarg value="-Dfile.encoding=UTF-8"/>
      <arg value="${workflow}"/>
      <arg value="-p"/>
      <arg value="grammar=${grammar}"/>
      <arg value="-p"/>
      <arg value="out=${xtext.out}"/>
    </java>
    <fail message="${log}">
      <condition><not><equals arg1="${status}" arg2="0"/></not></condition>
    </fail>
    <!-- Generated code asks to be spared all warnings, but javac wants them named. -->
    <replace dir="${xtext.out}/java" includes="**/*.java" encoding="UTF-8" token='@SuppressWarnings("all")'
        value='@SuppressWarnings({"all", "cast", "deprecation", "fallthrough", "rawtypes", "serial", "unchecked"})'/>
    <touch file="${stamp}"/>
  </target>
</project>
