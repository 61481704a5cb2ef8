package com.example.shop.order;

public record Order(int id, String customer, String item, int quantity, long cents) {
}
