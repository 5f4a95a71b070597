interface Left { default void run() {} }
interface Right { default void run() {} }
class Both implements Left, Right {} // ERROR
