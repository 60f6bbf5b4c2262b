<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="ru"><file id="f">
  <unit id="a"><notes><note category="location">a:1</note></notes>
    <segment state="final"><source>a<ph id="1"/></source><target order="3"><pc id="2">b</pc><cp hex="0001"/></target></segment>
    <ignorable><source> </source></ignorable><segment><source>c</source><target order="1">d</target></segment></unit>
  <unit id="b"><segment><source>e</source><target>f</target></segment></unit>
</file></xliff>
