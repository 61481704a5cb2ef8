// options: {"cycles":"lazy"}
// skips: Left.right=cycle Right.left=cycle
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;

@Service
class Hub {
    private final Sorter sorter;

    Hub(@Lazy Sorter sorter) {
        this.sorter = sorter;
    }

    void run() {
        sorter.sort();
    }
}

@Service
class Sorter {
    private final North north;
    private final South south;

    Sorter(North north, South south) {
        this.north = north;
        this.south = south;
    }

    void sort() {}
}

@Service
class North {
    private final Hub hub;

    North(Hub hub) {
        this.hub = hub;
    }
}

@Service
class South {
    private final Hub hub;

    South(Hub hub) {
        this.hub = hub;
    }
}

@Service
final class Left {
    @Autowired private Right right;
}

@Service
class Right {
    @Autowired private Left left;

    final void stop() {}
}
