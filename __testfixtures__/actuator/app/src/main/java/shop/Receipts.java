package shop;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.task.TaskExecutor;
import org.springframework.stereotype.Service;

@Service
public class Receipts {

    @Resource
    private ObjectMapper mapper;

    @Autowired
    private TaskExecutor executor;

    public void print(Object order) {
        executor.execute(() -> System.out.println(mapper.valueToTree(order).toString()));
    }
}
