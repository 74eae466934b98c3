// Written by scripts/vocabulary.ts.
export const source = "UDUNITS 2.2.28";

export const rows = `name	symbols	factor
yotta	Y	1e24
zetta	Z	1e21
exa	E	1e18
peta	P	1e15
tera	T	1e12
giga	G	1e9
mega	M	1e6
kilo	k	1e3
hecto	h	100
deka	da	10
deci	d	.1
centi	c	.01
milli	m	1e-3
micro	µ μ u	1e-6
nano	n	1e-9
pico	p	1e-12
femto	f	1e-15
atto	a	1e-18
zepto	z	1e-21
yocto	y	1e-24`;
