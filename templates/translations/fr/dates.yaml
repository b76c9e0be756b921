# Date forms. Model-made translation.
date_day: '{day} {month}'
date_year: '{month} {year}'
date_decade: années {year}
date_later: '{date} ou après'
date_earlier: '{date} ou avant'
date_circa: vers
date_approximate: '{date} (environ)'
date_bce: av. J.-C.
date_ce: apr. J.-C.
date_spring: printemps
date_summer: été
date_autumn: automne
date_winter: hiver
month_january: janvier
month_february: février
month_march: mars
month_april: avril
month_may: mai
month_june: juin
month_july: juillet
month_august: août
month_september: septembre
month_october: octobre
month_november: novembre
month_december: décembre
