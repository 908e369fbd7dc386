<?xml version="1.0" encoding="utf-8"?>
<Publication_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-3:publicationdocument:7:3">
<TimeSeries><businessType>A62</businessType><in_Domain.mRID codingScheme="A01">10YXX</in_Domain.mRID>
<currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>A03</curveType>
<Period><timeInterval><start>2025-09-30T19:00Z</start><end>2025-09-30T22:00Z</end></timeInterval><resolution>PT60M</resolution>
<Point><position>1</position><price.amount>50</price.amount></Point>
<Point><position>3</position><price.amount>-2.5</price.amount></Point>
</Period></TimeSeries>
<TimeSeries><businessType>A62</businessType><in_Domain.mRID codingScheme="A01">10YXX</in_Domain.mRID>
<currency_Unit.name>EUR</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>A03</curveType>
<Period><timeInterval><start>2025-09-30T22:00Z</start><end>2025-09-30T23:00Z</end></timeInterval><resolution>PT15M</resolution>
<Point><position>1</position><price.amount>60</price.amount></Point>
<Point><position>2</position><price.amount>70</price.amount></Point>
</Period></TimeSeries>
</Publication_MarketDocument>
