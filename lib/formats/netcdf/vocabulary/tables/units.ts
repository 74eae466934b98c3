// Written by scripts/vocabulary.ts.
export const source = "UDUNITS 2.2.28";

export const rows = `names	symbols	definition
meter meters metre metres	m
kilogram kilograms	kg
second seconds	s
ampere amperes	A
kelvin kelvins	K
mole moles	mol
candela candelas	cd
radian radians	rad	1
steradian steradians	sr	rad^2
hertz hertzes	Hz	1/s
gram grams	g	1e-3 kg
newton newtons	N	m.kg/s^2
pascal pascals	Pa	N/m^2
joule joules	J	N.m
watt watts	W	J/s
coulomb coulombs	C	s.A
volt volts	V	W/A
farad farads	F	C/V
ohm ohms	Ω Ω	V/A
siemens siemenses	S	A/V
weber webers	Wb	V.s
tesla teslas	T	Wb/m^2
henry henries	H	Wb/A
degree_Celsius degrees_Celsius	°C	K @ 273.15
lumen lumens	lm	cd.sr
lux luxes	lx	lm/m^2
katal katals	kat	mol/s
becquerel becquerels	Bq	1/s
gray grays	Gy	J/kg
sievert sieverts	Sv	J/kg
minute minutes	min	60 s
hour hours	h hr	60 min
day days	d	24 h
pi pis	π	3.141592653589793238462643383279
arc_degree arc_degrees angular_degree angular_degrees degree degrees arcdeg arcdegs	°	(pi/180) rad
arc_minute arc_minutes angular_minute angular_minutes arcminute arcminutes arcmin arcmins	' ′	°/60
arc_second arc_seconds angular_second angular_seconds arcsecond arcseconds arcsec arcsecs	" ″	'/60
liter liters litre litres	L l	dm^3
metric_ton metric_tons tonne tonnes	t	1000 kg
electronvolt electronvolts electron_volt electron_volts	eV	1.60217733e-19 J
unified_atomic_mass_unit unified_atomic_mass_units atomic_mass_unit atomic_mass_units atomicmassunit atomicmassunits amu amus	u	1.6605402e-27 kg
astronomical_unit astronomical_units	au	1.49597870700e11 m
astronomical_unit_BIPM_2006 astronomical_unit_BIPM_2006s	ua	1.495979e11 m
nautical_mile nautical_miles		1852 m
international_knot international_knots knot_international knot_internationals knot knots		nautical_mile/hour
angstrom angstroms ångström ångströms	Å Å	1e-10 m
are ares	a	dam^2
hectare hectares		100 are
barn barns	b	100 fm^2
bar bars		1000 hPa
gal gals		cm/s^2
curie curies	Ci	3.7e10 Bq
roentgen roentgens	R	2.58e-4 C/kg
rem rems		cSv
sec secs		s
amp amps		A
degree_kelvin degrees_kelvin degree_K degrees_K degreeK degreesK deg_K degs_K degK degsK	°K	K
candle candles		cd
einstein einsteins		mole
baud bauds	Bd bps	Hz
celsius celsiuses degree_C degrees_C degreeC degreesC deg_C degs_C degC degsC	℃	degree_Celsius
	kt kts	knot
avogadro_constant avogadro_constants		6.02214179e23/mol
percent percents	%	0.01
	ppv	1
	ppm ppmv	1e-6
	ppb ppbv	1e-9
	ppt pptv	1e-12
	ppq ppqv	1e-15
grade grades		0.9 arc_degree
circle circles cycle cycles turn turns revolution revolutions rotation rotations		2 pi rad
degree_north degrees_north degree_N degrees_N degreeN degreesN degree_east degrees_east degree_E degrees_E degreeE degreesE degree_true degrees_true degree_T degrees_T degreeT degreesT		arc_degree
degree_west degrees_west degree_W degrees_W degreeW degreesW		-1 degree_east
assay_ton assay_tons		2.916667e-2 kg
avoirdupois_ounce avoirdupois_ounces		2.834952e-2 kg
avoirdupois_pound avoirdupois_pounds pound pounds	lb	4.5359237e-1 kg
carat carats		2e-4 kg
grain grains	gr	6.479891e-5 kg
long_hundredweight long_hundredweights		5.080235e1 kg
pennyweight pennyweights		1.555174e-3 kg
short_hundredweight short_hundredweights		4.535924e1 kg
slug slugs		14.59390 kg
troy_ounce troy_ounces apothecary_ounce apothecary_ounces		3.110348e-2 kg
troy_pound troy_pounds apothecary_pound apothecary_pounds		3.732417e-1 kg
scruple scruples		20 grain
apdram apdrams		60 grain
dram drams	dr	avoirdupois_ounce/16
apounce apounces		480 grain
appound appounds		5760 grain
bag bags		94 pound
short_ton short_tons ton tons		2000 pound
long_ton long_tons		2240 pound
fermi fermis		1e-15 m
light_year light_years		9.46073e15 m
micron microns		1e-6 m
mil mils		2.54e-5 m
parsec parsecs		3.085678e16 m
printers_point printers_points		3.514598e-4 m
chain chains		2.011684e1 m
printers_pica printers_picas pica picas		12 printers_point
nmile nmiles		nautical_mile
US_survey_foot US_survey_feet		(1200/3937) m
US_survey_yard US_survey_yards		3 US_survey_feet
US_survey_mile US_survey_miles US_statute_mile US_statute_miles		5280 US_survey_feet
rod rods pole poles perch perches		16.5 US_survey_feet
furlong furlongs		660 US_survey_feet
fathom fathoms		6 US_survey_feet
international_inch international_inches inch inches	in	2.54 cm
international_foot international_feet foot feet	ft	12 international_inches
international_yard international_yards yard yards	yd	3 international_feet
international_mile international_miles mile miles	mi	5280 international_feet
big_point big_points		inch/72
barleycorn barleycorns		inch/3
arpentlin arpentlins		191.835 foot
rotation_per_second rotations_per_second	rps cps	rotation/second
	rpm	rotation/minute
denier deniers		1.111111e-7 kg/m
tex texes		1e-6 kg/m
perm_0C perms_0C		5.72135e-11 kg/(Pa.s.m^2)
perm_23C perms_23C		5.74525e-11 kg/(Pa.s.m^2)
circular_mil circular_mils		5.067075e-10 m^2
darcy darcies		9.869233e-13 m^2
acre acres		160 rod^2
acre_foot acre_feet		1.233489e3 m^3
board_foot board_feet		2.359737e-3 m^3
bushel bushels	bu	3.523907e-2 m^3
peck pecks	pk	bushel/4
Canadian_liquid_gallon Canadian_liquid_gallons		4.546090e-3 m^3
US_dry_gallon US_dry_gallons		4.404884e-3 m^3
	cc	cm^3
stere steres		1 m^3
register_ton register_tons		2.831685 m^3
US_dry_quart US_dry_quarts dry_quart dry_quarts		US_dry_gallon/4
US_dry_pint US_dry_pints dry_pint dry_pints		US_dry_gallon/8
US_liquid_gallon US_liquid_gallons liquid_gallon liquid_gallons gallon gallons		3.785412e-3 m^3
barrel barrels	bbl	42 US_liquid_gallon
firkin firkins		barrel/4
US_liquid_quart US_liquid_quarts liquid_quart liquid_quarts quart quarts		US_liquid_gallon/4
US_liquid_pint US_liquid_pints liquid_pint liquid_pints pint pints	pt	US_liquid_gallon/8
US_liquid_cup US_liquid_cups liquid_cup liquid_cups cup cups		US_liquid_gallon/16
US_liquid_gill US_liquid_gills liquid_gill liquid_gills gill gills		US_liquid_gallon/32
US_fluid_ounce US_fluid_ounces US_liquid_ounce US_liquid_ounces fluid_ounce fluid_ounces liquid_ounce liquid_ounces	oz floz	US_liquid_gallon/128
tablespoon tablespoons	Tbl Tbsp tbsp Tblsp tblsp	US_fluid_ounce/2
fluid_dram fluid_drams	fldr	US_fluid_ounce/8
teaspoon teaspoons	tsp	tablespoon/3
UK_liquid_gallon UK_liquid_gallons		4.546090e-3 m^3
UK_liquid_quart UK_liquid_quarts		UK_liquid_gallon/4
UK_liquid_pint UK_liquid_pints		UK_liquid_gallon/8
UK_liquid_cup UK_liquid_cups		UK_liquid_gallon/16
UK_liquid_gill UK_liquid_gills		UK_liquid_gallon/32
UK_fluid_ounce UK_fluid_ounces UK_liquid_ounce UK_liquid_ounces		UK_liquid_gallon/160
	BZ	lg(re (1e-6 m)^3)
shake shakes		1e-8 s
sidereal_day sidereal_days		8.616409e4 s
sidereal_hour sidereal_hours		3.590170e3 s
sidereal_minute sidereal_minutes		5.983617e1 s
sidereal_second sidereal_seconds		0.9972696 s
sidereal_year sidereal_years		3.155815e7 s
tropical_year tropical_years year years	yr	3.15569259747e7 s
lunar_month lunar_months		29.530589 day
common_year common_years		365 day
leap_year leap_years		366 day
Julian_year Julian_years		365.25 day
Gregorian_year Gregorian_years		365.2425 day
sidereal_month sidereal_months		27.321661 day
tropical_month tropical_months		27.321582 day
fortnight fortnights		14 day
week weeks		7 day
jiffy jiffies		0.01 s
eon eons		1e9 year
month months		year/12
sverdrup sverdrups		1e6 m^3/s
standard_free_fall standard_free_falls		9.806650 m/s^2
gravity gravities		standard_free_fall
conventional_water conventional_waters water waters	H2O h2o	gravity 1000 kg/m^3
water_4C waters_4C water_39F waters_39F		gravity 999.972 kg/m^3
water_60F waters_60F		gravity 999.001 kg/m^3
mercury_0C mercuries_0C mercury_32F mercuries_32F conventional_mercury conventional_mercuries	Hg	gravity 13595.10 kg/m^3
mercury_60F mercuries_60F		gravity 13556.8 kg/m^3
force forces		standard_free_fall
dyne dynes		1e-5 N
pond ponds		9.806650e-3 N
force_kilogram force_kilograms kilogram_force kilograms_force	kgf	9.806650 N
force_ounce force_ounces ounce_force ounces_force	ozf	2.780139e-1 N
force_pound force_pounds pound_force pounds_force	lbf	4.4482216152605 N
poundal poundals		1.382550e-1 N
gram_force grams_force force_gram force_grams	gf	gram force
force_ton force_tons ton_force tons_force		2000 force_pound
kip kips		1000 lbf
standard_atmosphere standard_atmospheres atmosphere atmospheres	atm	1.01325e5 Pa
technical_atmosphere technical_atmospheres	at	1 kg gravity/cm2
	cm_H2O cmH2O	cm H2O
inch_H2O_39F inches_H2O_39F		inch water_39F
inch_H2O_60F inches_H2O_60F		inch water_60F
foot_water feet_water foot_H2O feet_H2O footH2O feetH2O	ftH2O fth2o	foot water
	cm_Hg cmHg	cm Hg
millimeter_Hg_0C millimeters_Hg_0C		mm mercury_0C
inch_Hg_32F inches_Hg_32F		inch mercury_32F
inch_Hg_60F inches_Hg_60F		inch mercury_60F
millimeter_Hg millimeters_Hg torr torrs	mm_Hg mm_hg mmHg mmhg	mm Hg
inch_Hg inches_Hg	in_Hg inHg	inch Hg
	psi	1 pound gravity/in^2
	ksi	kip/in^2
barie baries barye baryes		0.1 N/m^2
	B_SPL	lg(re 20e-6 Pa)
poise poises		1e-1 Pa.s
stokes stokeses	St	1e-4 m^2/s
rhe rhes		10/(Pa.s)
erg ergs		1e-7 J
IT_Btu IT_Btus Btu Btus		1.05505585262e3 J
EC_therm EC_therms		1.05506e8 J
thermochemical_calorie thermochemical_calories		4.184000 J
IT_calorie IT_calories calorie calories	cal	4.1868 J
TNT TNTs		4.184 MJ/kg
ton_TNT tons_TNT		4.184e9 J
US_therm US_therms therm therms	thm	1.054804e8 J
watthour watthours		watt.hour
	bev	1e9 eV
voltampere voltamperes	VA	V.A
boiler_horsepower boiler_horsepowers		9.80950e3 W
shaft_horsepower shaft_horsepowers horsepower horsepowers	hp	7.456999e2 W
metric_horsepower metric_horsepowers		7.35499e2 W
electric_horsepower electric_horsepowers		7.460000e2 W
water_horsepower water_horsepowers		7.46043e2 W
UK_horsepower UK_horsepowers		7.4570e2 W
refrigeration_ton refrigeration_tons ton_of_refrigeration tons_of_refrigeration		12000 Btu/hr
	BW	lg(re 1 W)
	Bm	lg(re 1 mW)
clo clos		1.55e-1 K.m^2/W
abampere abamperes		10 A
gilbert gilberts		7.957747e-1 A
statampere statamperes		3.335640e-10 A
biot biots		10 A
abfarad abfarads		1e9 F
abhenry abhenries		1e-9 H
abmho abmhos		1e9 S
abohm abohms		1e-9 ohm
abvolt abvolts		1e-8 V
	e	1.602176487e-19 C
chemical_faraday chemical_faradays		9.64957e4 C
physical_faraday physical_faradays		9.65219e4 C
C12_faraday C12_faradays faraday faradays		9.648531e4 C
gamma gammas		1e-9 T
gauss gausses		1e-4 T
maxwell maxwells		1e-8 Wb
oersted oersteds	Oe	7.957747e1 A/m
statcoulomb statcoulombs		3.335640e-10 C
statfarad statfarads		1.112650e-12 F
stathenry stathenries		8.987554e11 H
statmho statmhos		1.112650e-12 S
statohm statohms		8.987554e11 ohm
statvolt statvolts		2.997925e2 V
unit_pole unit_poles		1.256637e-7 Wb
	BV	lg(re 1 V)
	Bv	lg(re 0.775 V)
	BµV	lg(re 1e-6 V)
degree_rankine degrees_rankine degreeR degreesR degree_R degrees_R degR degsR deg_R degs_R	°R	K/1.8
fahrenheit fahrenheits degree_fahrenheit degrees_fahrenheit degreeF degreesF degree_F degrees_F degF degsF deg_F degs_F	°F ℉	°R @ 459.67
footcandle footcandles		1.076391e-1 lx
footlambert footlamberts		3.426259 cd/m^2
lambert lamberts		(1e4/pi) cd/m^2
stilb stilbs	sb	1e4 cd/m^2
phot phots	ph	1e4 lm/m^2
nit nits	nt	1 cd/m^2
langley langleys		4.184000e4 J/m^2
blondel blondels apostilb apostilbs		cd/(pi m^2)
kayser kaysers		100/m
geopotential geopotentials dynamic dynamics	gp	gravity
work_year work_years		2056 hours
work_month work_months		work_year/12
potential_vorticity_unit potential_vorticity_units	PVU	1e-6 m^2 s^-1 K kg^-1
count counts		1
bit bits		1
octet octets byte bytes		8
dobson dobsons	DU	446.2 micromoles/meter^2
molecule molecules molec molecs nucleon nucleons nuc nucs		1/avogadro_constant`;
