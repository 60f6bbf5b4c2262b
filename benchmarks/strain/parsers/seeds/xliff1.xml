<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:e="e"><file source-language="en" target-language="ru"><body>
  <group translate="no"><trans-unit id="a" approved="yes"><source>a <x id="1"/><g id="2">b</g></source>
    <seg-source>a</seg-source><target state="new"><mrk mtype="seg">c</mrk><x id="1"/></target><note>n</note><e:f/></trans-unit></group>
  <trans-unit id="b" resname="c"><source>d</source><target>e</target></trans-unit>
  <trans-unit id="c"><source>f</source><target/></trans-unit>
</body></file></xliff>
