const BY_GROUP = {
  fruit:
    "apple banana orange pear strawberries raspberries kiwi mango papaya cantaloupe guava avocado prunes dried-apricots",
  vegetables:
    "tomato carrot broccoli cauliflower spinach kale bok-choy brussels-sprouts green-beans peas corn bell-pepper asparagus butternut-squash mushrooms shiitake baked-potato sweet-potato",
  legumes: "lentils chickpeas black-beans kidney-beans white-beans edamame tofu tempeh hummus",
  nuts: "almonds walnuts cashews peanuts pistachios hazelnuts sunflower-seeds pumpkin-seeds chia-seeds peanut-butter",
  grains: "brown-rice whole-wheat-pasta quinoa oatmeal bran-flakes whole-wheat-bread rye-bread",
  dairy: "milk skim-milk kefir yogurt greek-yogurt cheddar emmental mozzarella cottage-cheese",
  meat: "boiled-egg chicken-breast turkey steak pork-tenderloin",
  seafood: "salmon tuna cod trout sardines shrimp mussels",
};

/**
 * Catalogue foods worth suggesting: widely sold, and eaten as they are. Ranking the whole
 * catalogue would offer dry lentils, parsley by the bowl, and liver or swordfish in pregnancy.
 */
export const FILLER_FOOD_IDS = Object.values(BY_GROUP).flatMap((ids) => ids.split(" "));
