<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="http://ead3.archivists.org/schema/">
  <control><recordid>salt</recordid></control>
  <archdesc level="collection">
    <did><unitid>SALT</unitid><unittitle>Salt pan recordings</unittitle></did>
    <dsc>
      <c level="item">
        <did>
          <unitid>4</unitid>
          <unittitle>Raking at dawn</unittitle>
          <unitdatestructured><daterange><fromdate standarddate="1968">1968</fromdate><todate standarddate="1969">1969</todate></daterange></unitdatestructured>
          <origination><persname><part>Ferro, Lia</part></persname></origination>
        </did>
        <controlaccess><subject><part>Salt |z Marsh Bay |y 20th century</part></subject></controlaccess>
      </c>
    </dsc>
  </archdesc>
</ead>
