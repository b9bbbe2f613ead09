// For the names of 1.1.0 and 1.2.0 whose work a page can do without.
export {};
