// The words of a network that has no story, as pnc/views/graph.py sends them.
export const story = {
  product: "product",
  it: "it",
  aBuyer: "a person",
  aFriend: "a friend",
  buyer: "person",
  buyers: "people",
  friend: "friend",
  friends: "friends",
  currency: "",
  isCurrencyShort: true,
  around: ["", ""],
  aroundOne: ["", ""],
};
