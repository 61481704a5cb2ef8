package shop;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Exports {

    @Resource
    private ObjectMapper jacksonObjectMapper;

    @Autowired
    private Receipts receipts;

    public String export(Object order) {
        receipts.print(order);
        return jacksonObjectMapper.valueToTree(order).toString();
    }
}
