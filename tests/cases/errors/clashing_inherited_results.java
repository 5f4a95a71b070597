interface Counted { int size(); }
interface Measured { long size(); }
interface Both extends Counted, Measured {} // ERROR
