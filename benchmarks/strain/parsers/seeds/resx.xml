<?xml version="1.0" encoding="utf-8"?>
<root>
  <data name='a' xml:space="preserve">
    <value>x &amp; <![CDATA[y]]></value>
    <comment>c</comment></data><!-- d -->
  <data name='b' type='T'/><data name='c'>z</data><data name='e'><value/></data></root>
