<?xml version="1.0" encoding="UTF-8"?>
<catalogue>
  <title>Workshop lighting catalogue</title>
  <validFrom>2025-04-01</validFrom>
  <range>
    <title>Bench lamps</title>
    <p>Every bench lamp has a <b>five-year warranty</b> and works from −10 °C to 40 °C.</p>
    <product sku="BL-100">
      <name>Clamp lamp</name>
      <lumens>800</lumens>
      <price currency="EUR">49.00</price>
    </product>
    <product sku="BL-220">
      <name>Magnifier lamp</name>
      <lumens>1100</lumens>
      <price currency="EUR">89.50</price>
    </product>
  </range>
  <range>
    <title>Ceiling &amp; wall lights</title>
    <p>These lights are sealed against dust, and must be fitted by an electrician.</p>
    <product sku="CW-310">
      <name>Batten, 120 cm</name>
      <lumens>4000</lumens>
      <price currency="EUR">64.00</price>
    </product>
    <product sku="CW-450">
      <name>Bulkhead with motion sensor</name>
      <lumens>1500</lumens>
      <price currency="EUR">38.25</price>
    </product>
  </range>
</catalogue>
