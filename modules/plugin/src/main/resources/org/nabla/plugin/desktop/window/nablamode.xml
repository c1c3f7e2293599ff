<?xml version="1.0" encoding="UTF-8"?>
<!-- A column of its own between the graph and Gephi's side panels, which are too narrow for a card. -->
<mode version="2.4">
  <name unique="nablamode"/>
  <kind type="view"/>
  <state type="joined"/>
  <constraints>
    <path orientation="horizontal" number="80" weight="0.29"/>
  </constraints>
  <empty-behavior permanent="true"/>
</mode>
