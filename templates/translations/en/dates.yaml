# Date forms.
date_day: '{day} {month}'
date_year: '{month} {year}'
date_decade: '{year}s'
date_later: '{date} or later'
date_earlier: '{date} or earlier'
date_circa: c.
date_approximate: '{date} (approximate)'
date_bce: BCE
date_ce: CE
date_spring: spring
date_summer: summer
date_autumn: autumn
date_winter: winter
month_january: January
month_february: February
month_march: March
month_april: April
month_may: May
month_june: June
month_july: July
month_august: August
month_september: September
month_october: October
month_november: November
month_december: December
