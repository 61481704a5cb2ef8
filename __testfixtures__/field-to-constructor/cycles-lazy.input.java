// options: {"cycles":"lazy"}
// skips: Left.right=cycle Right.left=cycle
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
class Hub {
    @Autowired private Sorter sorter;

    void run() {
        sorter.sort();
    }
}

@Service
class Sorter {
    @Autowired private North north;
    @Autowired private South south;

    void sort() {}
}

@Service
class North {
    @Autowired private Hub hub;
}

@Service
class South {
    @Autowired private Hub hub;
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
