<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-psml">
    <comment>PSML model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="psml-studio"/>
    <glob pattern="*.psm" weight="60"/>
    <glob pattern="*.psml"/>
  </mime-type>
</mime-info>
