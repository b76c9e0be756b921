# Date forms. Model-made translation.
date_day: '{day} de {month}'
date_year: '{month} de {year}'
date_decade: década de {year}
date_later: '{date} o después'
date_earlier: '{date} o antes'
date_circa: h.
date_approximate: '{date} (aproximadamente)'
date_bce: a. C.
date_ce: d. C.
date_spring: primavera de
date_summer: verano de
date_autumn: otoño de
date_winter: invierno de
month_january: enero
month_february: febrero
month_march: marzo
month_april: abril
month_may: mayo
month_june: junio
month_july: julio
month_august: agosto
month_september: septiembre
month_october: octubre
month_november: noviembre
month_december: diciembre
