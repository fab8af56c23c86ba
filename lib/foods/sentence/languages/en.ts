import type { Wording } from "./wording";

export const en: Wording = {
  counting: `zero one|a|an|another two three four five six seven eight nine ten eleven twelve
    thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty`.split(/\s+/),
  numbers: {
    2: "a couple|couple|a pair|double",
    3: "a few|few|several|triple",
    30: "thirty",
    40: "forty",
    50: "fifty",
    60: "sixty",
    70: "seventy",
    80: "eighty",
    90: "ninety",
  },
  multipliers: { 12: "dozen", 100: "hundred", 1000: "thousand", 1000000: "million" },
  fractions: { 2: "half|halves", 3: "third|thirds", 4: "quarter|quarters", 8: "eighth|eighths" },
  units: {
    gram: "gram|grams|gramme|grammes|gm|gms",
    kilogram: "kilogram|kilograms",
    ounce: "ounce|ounces",
    pound: "pound|pounds",
    millilitre: "millilitre|millilitres|milliliter|milliliters|mls|cc",
    litre: "litre|litres|liter|liters",
    fluidOunce: "fluid ounce|fluid ounces",
    quart: "quart|quarts|qt",
    gallon: "gallon|gallons",
  },
  measures: {
    each: "ear|ears|link|links",
    whole: "whole|entire",
    serving: "serving|servings|portion|portions|helping|helpings|side|order|bunch",
    plate: "plate|plates|plateful|dish",
    piece: "piece|pieces|pc|pcs|chunk|chunks|cube|cubes|lump|lumps|floret|florets",
    slice: "slice|slices|rasher|rashers|strip|strips|sheet|sheets",
    wedge: "wedge|wedges|segment|segments",
    fillet: "fillet|fillets|filet|filets",
    stick: "stick|sticks|stalk|stalks|spear|spears|skewer|skewers",
    square: "square|squares",
    leaf: "leaf|leaves",
    clove: "clove|cloves",
    sprig: "sprig|sprigs",
    handful: "handful|handfuls",
    bite: "bite|bites|mouthful|mouthfuls|sip|sips",
    pat: "pat|pats|knob|knobs",
    pinch: "pinch|pinches|sprinkle|dash",
    bar: "bar|bars",
    packet: "packet|packets|pack|packs|bag|bags|sachet|sachets|box",
    pot: "pot|pots|tub|tubs|carton|cartons|container",
    scoop: "scoop|scoops",
    bowl: "bowl|bowls|bowlful",
    ladle: "ladle|ladles",
    cup: "cup|cups",
    tablespoon: "tablespoon|tablespoons|tbsp|tbsps|tbs|spoon|spoons|spoonful|spoonfuls|dollop",
    teaspoon: "teaspoon|teaspoons|tsp|tsps",
    glass: "glass|glasses",
    mug: "mug|mugs",
    shot: "shot|shots",
    pint: "pint|pints",
    can: "can|cans|tin|tins",
    bottle: "bottle|bottles",
    splash: "splash",
    drizzle: "drizzle|squeeze|squirt",
  },
  sizes: {
    small: "small|little|mini|tiny|thin",
    medium: "medium|medium sized|regular|normal|average|level",
    large: "large|big|huge|extra large|jumbo|thick|heaped|heaping|generous",
  },
  meals: {
    breakfast: "breakfast",
    lunch: "lunch|lunchtime",
    dinner: "dinner|supper",
    snacks: "snack|a snack|snacks|snacked on",
  },
  roles: {
    and: "and|n|plus|then|followed by|as well as|but|also",
    with: "with|w/|on|in|over|topped with|served with|along with|washed down with|alongside",
    or: "or|nor",
    without: `without|w/o|no|not|minus|hold the|skipped|except|instead of|didn't|did not|didnt|
      haven't|never`,
    filler: `i|i've|i'm|we|had|have|having|ate|eat|eaten|eating|drank|drink|drinking|got|grabbed|
      made|ordered|was|were|it|just|only|for|at|as|my|the|some|any|of|about|around|roughly|approx|
      approximately|maybe|like|um|uh|today|yesterday|tonight|this morning|this afternoon|
      this evening|last night|earlier|later|after|afterwards|that|brunch|dessert|please|add|log|
      a bit of|a little|a little bit of|lots of|a lot of|on the side|on top|to drink|
      fresh|ripe|plain|homemade|home made|organic|leftover|hot|cold|warm|iced|frozen|sliced|chopped|
      diced|grated|shredded|peeled|melted|toasted|cooked|boiled|steamed|grilled|
      boneless|skinless|nice|delicious|red|green|soft|hard`,
    prepared: `fried|pan fried|stir fried|roast|roasted|baked|sauteed|smoked|poached|mashed|braised|
      stewed|spicy|salted|unsalted|lean|crispy|canned|tinned|vanilla|bbq|barbecued|mixed|white`,
    raw: "raw|uncooked|dry",
    unsweetened: "unsweetened|sugar free",
    of: "of",
    times: "times",
    apiece: "each|apiece",
    point: "point",
    to: "to",
  },
};
