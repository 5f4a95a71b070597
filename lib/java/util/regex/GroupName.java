package java.util.regex;

/** A list of a pattern's named groups. */
final class GroupName {
    private final String name;
    private final int number;
    private final GroupName next;

    GroupName(String name, int number, GroupName next) {
        this.name = name;
        this.number = number;
        this.next = next;
    }

    static int find(GroupName list, String name) {
        while (list != null && !list.name.equals(name)) list = list.next;
        return list == null ? -1 : list.number;
    }
}
