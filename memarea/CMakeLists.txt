rtjvm_layer(memarea USES support)
