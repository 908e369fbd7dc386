<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:espi="http://naesb.org/espi">
<entry><link rel="self" href="UsagePoint/1"/><link rel="related" href="UsagePoint/1/MeterReading"/>
<content><espi:UsagePoint/></content></entry>
<entry><link rel="self" href="UsagePoint/2"/><link rel="related" href="UsagePoint/2/MeterReading"/>
<content><espi:UsagePoint/></content></entry>
<entry><link rel="self" href="UsagePoint/3"/><link rel="related" href="UsagePoint/3/MeterReading"/>
<content><espi:UsagePoint/></content></entry>
<entry><link rel="self" href="LocalTimeParameters/1"/>
<content><espi:LocalTimeParameters><espi:dstOffset>3600</espi:dstOffset><espi:tzOffset>-18000</espi:tzOffset></espi:LocalTimeParameters></content></entry>
<entry><link rel="self" href="ReadingType/1"/>
<content><espi:ReadingType><espi:accumulationBehaviour>4</espi:accumulationBehaviour><espi:flowDirection>19</espi:flowDirection><espi:powerOfTenMultiplier>0</espi:powerOfTenMultiplier><espi:uom>72</espi:uom></espi:ReadingType></content></entry>
<entry><link rel="self" href="ReadingType/2"/>
<content><espi:ReadingType><espi:accumulationBehaviour>4</espi:accumulationBehaviour><espi:flowDirection>1</espi:flowDirection><espi:powerOfTenMultiplier>-3</espi:powerOfTenMultiplier><espi:uom>72</espi:uom></espi:ReadingType></content></entry>
<entry><link rel="self" href="ReadingType/3"/>
<content><espi:ReadingType><espi:accumulationBehaviour>4</espi:accumulationBehaviour><espi:flowDirection>1</espi:flowDirection><espi:powerOfTenMultiplier>3</espi:powerOfTenMultiplier><espi:uom>72</espi:uom></espi:ReadingType></content></entry>
<entry><link rel="self" href="ReadingType/4"/>
<content><espi:ReadingType><espi:accumulationBehaviour>4</espi:accumulationBehaviour><espi:flowDirection>1</espi:flowDirection><espi:powerOfTenMultiplier>0</espi:powerOfTenMultiplier><espi:uom>169</espi:uom></espi:ReadingType></content></entry>
<entry><link rel="self" href="UsagePoint/1/MeterReading/1"/><link rel="up" href="UsagePoint/1/MeterReading"/><link rel="related" href="UsagePoint/1/MeterReading/1/IntervalBlock"/><link rel="related" href="ReadingType/2"/>
<content><espi:MeterReading/></content></entry>
<entry><link rel="self" href="UsagePoint/1/MeterReading/1/IntervalBlock/1"/><link rel="up" href="UsagePoint/1/MeterReading/1/IntervalBlock"/>
<content><espi:IntervalBlock>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672549200</espi:start></espi:timePeriod><espi:value>500000</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672551000</espi:start></espi:timePeriod><espi:value>250000</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672552800</espi:start></espi:timePeriod><espi:value>0</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672554600</espi:start></espi:timePeriod><espi:value>1000000</espi:value></espi:IntervalReading>
</espi:IntervalBlock></content></entry>
<entry><link rel="self" href="UsagePoint/1/MeterReading/2"/><link rel="up" href="UsagePoint/1/MeterReading"/><link rel="related" href="UsagePoint/1/MeterReading/2/IntervalBlock"/><link rel="related" href="ReadingType/1"/>
<content><espi:MeterReading/></content></entry>
<entry><link rel="self" href="UsagePoint/1/MeterReading/2/IntervalBlock/1"/><link rel="up" href="UsagePoint/1/MeterReading/2/IntervalBlock"/>
<content><espi:IntervalBlock>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672549200</espi:start></espi:timePeriod><espi:value>0</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672551000</espi:start></espi:timePeriod><espi:value>0</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672552800</espi:start></espi:timePeriod><espi:value>100</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>1800</espi:duration><espi:start>1672554600</espi:start></espi:timePeriod><espi:value>0</espi:value></espi:IntervalReading>
</espi:IntervalBlock></content></entry>
<entry><link rel="self" href="UsagePoint/2/MeterReading/1"/><link rel="up" href="UsagePoint/2/MeterReading"/><link rel="related" href="UsagePoint/2/MeterReading/1/IntervalBlock"/><link rel="related" href="ReadingType/3"/>
<content><espi:MeterReading/></content></entry>
<entry><link rel="self" href="UsagePoint/2/MeterReading/1/IntervalBlock/1"/><link rel="up" href="UsagePoint/2/MeterReading/1/IntervalBlock"/>
<content><espi:IntervalBlock>
<espi:IntervalReading><espi:timePeriod><espi:duration>3600</espi:duration><espi:start>1672549200</espi:start></espi:timePeriod><espi:value>3</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>3600</espi:duration><espi:start>1672552800</espi:start></espi:timePeriod><espi:value>4</espi:value></espi:IntervalReading>
</espi:IntervalBlock></content></entry>
<entry><link rel="self" href="UsagePoint/3/MeterReading/1"/><link rel="up" href="UsagePoint/3/MeterReading"/><link rel="related" href="UsagePoint/3/MeterReading/1/IntervalBlock"/><link rel="related" href="ReadingType/4"/>
<content><espi:MeterReading/></content></entry>
<entry><link rel="self" href="UsagePoint/3/MeterReading/1/IntervalBlock/1"/><link rel="up" href="UsagePoint/3/MeterReading/1/IntervalBlock"/>
<content><espi:IntervalBlock>
<espi:IntervalReading><espi:timePeriod><espi:duration>3600</espi:duration><espi:start>1672549200</espi:start></espi:timePeriod><espi:value>7</espi:value></espi:IntervalReading>
<espi:IntervalReading><espi:timePeriod><espi:duration>3600</espi:duration><espi:start>1672552800</espi:start></espi:timePeriod><espi:value>7</espi:value></espi:IntervalReading>
</espi:IntervalBlock></content></entry>
</feed>
