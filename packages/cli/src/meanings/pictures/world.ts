/** Time, trade, charts, places, nature and tools. `everyday-pictures.ts` explains the lines. */
export const WORLD = `
calendar calendar-blank calendar-today calendar-event ~ calendar-days : date schedule event
calendar-days calendar-dots calendar-month ~ calendar : date
calendar-day calendar-dot ~ calendar calendar-days
calendar-range calendar-date-range calendar-week date-range ~ calendar-days
calendar-clock calendar-time ~ calendar clock calendar-days
clock schedule access-time time clock-4 clock-3 ~ timer history : hour
alarm-clock alarm ~ clock timer bell : wake
timer stopwatch ~ clock hourglass
clock-countdown ~ timer clock hourglass
hourglass hourglass-empty hourglass-half hourglass-medium ~ clock timer : wait pending
hourglass-high hourglass-start ~ hourglass
hourglass-low hourglass-end ~ hourglass
shopping-cart cart : buy checkout shop
shopping-cart-plus cart-plus add-shopping-cart : add-to-cart
shopping-bag bag tote handbag ~ shopping-cart
shopping-basket basket
store storefront building-store building-storefront shop : market
credit-card : payment pay billing
wallet wallet-minimal account-balance-wallet wallet-cards
banknote money cash banknotes money-bill cash-banknote payments ~ coins dollar-sign : payment currency
coins ~ coin circle-dollar banknote : money
coin ~ circle-dollar coins
moneybag sack-dollar ~ banknote coins circle-dollar
dollar-sign currency-dollar attach-money dollar ~ circle-dollar : money price usd
circle-dollar currency-circle-dollar circle-dollar-sign monetization-on ~ dollar-sign coin
circle-euro coin-euro ~ euro
circle-pound-sterling coin-pound ~ pound-sterling
euro currency-eur currency-euro euro-sign
pound-sterling currency-gbp currency-pound sterling-sign
japanese-yen currency-jpy currency-yen yen-sign
indian-rupee currency-inr currency-rupee indian-rupee-sign
russian-ruble currency-rub currency-rubel ruble-sign
bitcoin currency-btc currency-bitcoin bitcoin-sign
currency-eth currency-ethereum
piggy-bank pig-money savings
landmark bank building-bank building-library building-columns account-balance university
gift card-giftcard : present reward
ticket confirmation-number
truck local-shipping truck-delivery : delivery shipping
briefcase briefcase-business work : job business
calculator calculate
scale scales scale-balanced balance : law justice legal
chart-column chart-bar bar-chart chart-no-axes-column chart-simple chart-column-big chart-column-increasing chart-no-axes-column-increasing ~ chart-bar-horizontal chart-line : analytics statistics report graph
chart-column-square chart-bar-square square-poll-vertical ~ chart-column chart-bar-horizontal
chart-bar-horizontal chart-bar-big ~ chart-column
chart-line line-chart show-chart chart-line-up chart-spline ~ trending-up chart-area : analytics graph
chart-area area-chart chart-area-line ~ chart-line chart-column
chart-no-axes-combined ~ chart-line chart-column
chart-pie pie-chart chart-pie-slice ~ chart-donut
chart-donut ~ chart-pie
chart-scatter chart-dots scatter-plot
chart-candlestick chart-candle
activity pulse activity-heartbeat ~ heart-pulse chart-line
heart-pulse heartbeat monitor-heart ~ activity : health
gauge speedometer speed gauge-high tachometer circle-gauge ~ dashboard gauge-dial : performance dashboard
presentation ~ presentation-chart : slides
presentation-chart presentation-analytics presentation-chart-line presentation-chart-bar ~ presentation
trophy emoji-events : winner prize
award medal ~ trophy certificate : badge
crown : premium
gem diamond-gem sketch-gem ~ diamond crown : jewel premium
diamond square-rotated
party-popper confetti celebration : celebrate
cake cake-candles : birthday
rocket rocket-launch : launch deploy
zap lightning bolt flash-on lightning-bolt bolt-lightning : flash fast energy
flame fire whatshot local-fire-department : hot trending
sparkles sparkle auto-awesome ~ star-four wand-sparkles : magic ai
stars ~ sparkles star
wand-sparkles magic-wand wand wand-magic-sparkles wand-magic auto-fix-high ~ sparkles : magic
lightbulb bulb : idea tip
brain psychology ~ brain-circuit lightbulb cpu : think
graduation-cap academic-cap mortarboard ~ student school : school education
flask-conical flask science flask-2 ~ test-tube beaker : experiment lab
beaker ~ flask-conical test-tube
test-tube test-pipe vial test-tube-diagonal
map map-trifold map-2
map-pin location-dot location-on place location-pin geo-alt : location address marker
map-pinned map-pin-area map-pin-line ~ map-pin map
map-location-dot map-location ~ map-pinned map map-pin
navigation navigation-arrow location-arrow near-me ~ compass map-pin
locate-fixed gps-fix current-location my-location location-crosshairs ~ crosshair
locate gps ~ locate-fixed crosshair
compass explore : discover
route path ~ map signpost
signpost directions signs-post
sign-right ~ milestone signpost
diamond-turn-right ~ signpost corner-up-right
globe world globe-alt globe-simple ~ earth : web internet international
earth globe-hemisphere-west globe-americas earth-americas public globe-hemisphere-east globe-europe-africa globe-asia-australia earth-europe earth-africa earth-asia ~ globe : world
languages translate language : locale
building building-office office-building ~ buildings : company office
buildings building-2 building-complex building-office-2 building-skyscraper city business ~ building : company organization
factory building-factory-2 building-factory industry
warehouse building-warehouse
hospital building-hospital
church building-church
castle building-castle castle-turret
hotel ~ building bed
door door-closed
door-open ~ door-enter
construction barricade barrier-block road-barrier ~ traffic-cone : maintenance
hard-hat helmet helmet-safety
plane airplane airplane-tilt plane-tilt flight : travel
plane-takeoff airplane-takeoff plane-departure flight-takeoff
plane-landing airplane-landing plane-arrival flight-land
car car-profile car-side directions-car ~ car-front
car-front car-simple ~ car
taxi car-taxi-front
bus bus-front
train train-front tram-front ~ tram
ship boat
motorbike motorcycle
fuel gas-pump gas-station local-gas-station
ev-charger charging-station charging-pile
luggage suitcase-rolling suitcase
bed bed-double bed-single
sofa couch
bath bathtub
shower shower-head
utensils fork-knife tools-kitchen-2 restaurant ~ utensils-crossed : food
utensils-crossed ~ utensils
coffee mug-hot mug-saucer local-cafe ~ mug
burger hamburger
beer beer-stein beer-mug-empty
wine glass-full wine-glass
martini glass-cocktail martini-glass
shirt t-shirt
glasses eyeglasses eyeglass
sun light-mode wb-sunny sun-high sun-medium : light day brightness
sun-dim sun-low ~ sun
moon dark-mode ~ moon-star : dark night
moon-star moon-stars ~ moon
sun-moon ~ circle-half sun : theme
sunrise ~ sun-horizon sun
sunset sunset-2 ~ sun-horizon sun
cloud-lightning cloud-storm cloud-bolt
cloud-drizzle ~ cloud-rain
snowflake ac-unit : cold
droplet drop water-drop ~ droplets : water
waves waves-horizontal ripple water
thermometer temperature thermometer-simple temperature-half
leaf eco : nature
sprout plant seedling
tree tree-deciduous ~ trees tree-pine
tree-pine tree-evergreen christmas-tree ~ tree
mountain mountains mountain-snow
paw-print paw pets
footprints footsteps shoe-prints
wrench tool build ~ tools hammer : repair maintenance
tools wrench-screwdriver screwdriver-wrench ~ wrench hammer toolbox
toolbox tool-case ~ tools wrench briefcase
hex-nut ~ settings
paintbrush paint-brush brush paint-brush-household paint-brush-broad ~ paint-roller palette
paint-roller paint format-paint
paint-bucket bucket-droplet fill-drip format-color-fill
palette color-lens ~ swatch-book paintbrush : theme colour color appearance
swatch-book swatches color-swatch swatch swatchbook ~ palette
pipette eyedropper color-picker eye-dropper colorize
ruler straighten
broom brush-cleaning ~ eraser : clean
drafting-compass compass-tool compass-drafting geometry
spline bezier-curve vector-bezier vector-spline
stamp rubber-stamp
signature writing-sign
dumbbell barbell fitness-center : gym
pill pills
bandage bandaids
syringe vaccine
briefcase-medical first-aid-kit kit-medical suitcase-medical
handshake ~ heart-handshake users : deal partner
hat-glasses detective spy user-secret : incognito
dices dice ~ dice-5
`;
