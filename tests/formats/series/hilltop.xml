<?xml version="1.0" ?>
<Hilltop>
<Agency>Example</Agency>
<Measurement SiteName="River at Gorge">
<DataSource Name="Water Level" NumItems="1"><TSType>StdSeries</TSType><Interpolation>Instant</Interpolation>
<ItemInfo ItemNumber="1"><ItemName>Flow</ItemName><Units>m³/sec</Units></ItemInfo></DataSource>
<Data DateFormat="Calendar" NumItems="1">
<E><T>2023-01-01T00:00:00</T><I1>1.5</I1></E>
<E><T>2023-01-01T01:00:00</T><I1>1.625</I1></E>
<E><T>2023-01-01T02:00:00</T><I1>2</I1></E>
<Gap/>
<E><T>2023-01-01T04:00:00</T><I1>3</I1></E>
</Data>
</Measurement>
<Measurement SiteName="River at Gorge">
<DataSource Name="Water Level" NumItems="1"><TSType>StdSeries</TSType><Interpolation>Instant</Interpolation>
<ItemInfo ItemNumber="1"><ItemName>Stage</ItemName><Units>mm</Units></ItemInfo></DataSource>
<Data DateFormat="Calendar" NumItems="1">
<E><T>2023-01-01T00:00:00</T><I1>410</I1></E>
<E><T>2023-01-01T01:00:00</T><I1>420</I1></E>
<E><T>2023-01-01T02:00:00</T><I1>450</I1></E>
<E><T>2023-01-01T03:00:00</T><I1>480</I1></E>
<E><T>2023-01-01T04:00:00</T><I1>500</I1></E>
</Data>
</Measurement>
<Measurement SiteName="River at Gorge">
<DataSource Name="Water Level" NumItems="1"><TSType>StdQualSeries</TSType><Interpolation>Instant</Interpolation>
<ItemInfo ItemNumber="1"><ItemName>Flow</ItemName><Units></Units></ItemInfo></DataSource>
<Data DateFormat="Calendar" NumItems="1">
<E><T>2023-01-01T00:00:00</T><I1>600</I1></E>
<E><T>2023-01-01T01:00:00</T><I1>600</I1></E>
</Data>
</Measurement>
</Hilltop>
