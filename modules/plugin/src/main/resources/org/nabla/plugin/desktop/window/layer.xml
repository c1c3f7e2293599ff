<?xml version="1.0" encoding="UTF-8"?>
<filesystem>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="nablamode.wsmode" url="nablamode.xml"/>
    </folder>
  </folder>
</filesystem>
