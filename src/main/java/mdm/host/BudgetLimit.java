package mdm.host;

/** How many characters the listing may take, and where that figure comes from. */
public record BudgetLimit(int chars, String source) {}
