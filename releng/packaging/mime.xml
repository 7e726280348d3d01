<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-stratawire-case+xml">
    <comment>Stratawire case</comment>
    <sub-class-of type="application/xml"/>
    <icon name="stratawire"/>
    <glob pattern="*.swcase"/>
  </mime-type>
</mime-info>
