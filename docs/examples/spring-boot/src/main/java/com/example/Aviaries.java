package com.example;

import org.springframework.data.jpa.repository.JpaRepository;

interface Aviaries extends JpaRepository<Aviary, Long> {}
