package mdm.testing;

/** Stands in for a kill: nothing catches this Error, so nothing is tidied. */
public final class Killed extends Error {}
