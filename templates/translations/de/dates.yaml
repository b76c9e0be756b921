# Date forms. Model-made translation.
date_day: '{day}. {month}'
date_year: '{month} {year}'
date_decade: '{year}er Jahre'
date_later: '{date} oder später'
date_earlier: '{date} oder früher'
date_circa: um
date_approximate: '{date} (ungefähr)'
date_bce: v. Chr.
date_ce: n. Chr.
date_spring: Frühjahr
date_summer: Sommer
date_autumn: Herbst
date_winter: Winter
month_january: Januar
month_february: Februar
month_march: März
month_april: April
month_may: Mai
month_june: Juni
month_july: Juli
month_august: August
month_september: September
month_october: Oktober
month_november: November
month_december: Dezember
