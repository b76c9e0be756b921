# Date forms. Model-made translation.
date_day: '{day} {month}'
date_year: '{month} {year}'
date_decade: jaren {year}
date_later: '{date} of later'
date_earlier: '{date} of eerder'
date_circa: ca.
date_approximate: '{date} (bij benadering)'
date_bce: v.Chr.
date_ce: n.Chr.
date_spring: lente
date_summer: zomer
date_autumn: herfst
date_winter: winter
month_january: januari
month_february: februari
month_march: maart
month_april: april
month_may: mei
month_june: juni
month_july: juli
month_august: augustus
month_september: september
month_october: oktober
month_november: november
month_december: december
